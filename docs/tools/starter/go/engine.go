// Your regex engine. The book's reference page "The protocol" explains the rest.
package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
	"strings"
)

// A span counts characters. That of a group which took no part is {-1, -1}.
type span struct{ begin, end int }

// search gives the first match that begins at start or later, or nil if there is none.
//
// With whole, the match must be all of the text. flags has some of "ism".
// A match is its span, and from page 4.4 one more for each group.
// For a pattern that is not valid, return an error with any message.
func search(pattern []rune, flags string, text []rune, start int, whole bool) ([]span, error) {
	return nil, nil
}

var encoder = strings.NewReplacer("%", "%25", "\t", "%09", "\n", "%0A", "\r", "%0D")
var decoder = strings.NewReplacer("%25", "%", "%09", "\t", "%0A", "\n", "%0D", "\r")

// Later pages add requests here: replace, machine and first.
func answer(request, flags, pattern string, more []string) string {
	if request != "find" && request != "full" {
		return "skip"
	}
	// The protocol counts bytes, and search counts characters.
	text, start := []rune(more[0]), 0
	if request == "find" {
		offset, _ := strconv.Atoi(more[1])
		start = len([]rune(more[0][:offset]))
	}
	spans, err := search([]rune(pattern), flags, text, start, request == "full")
	if err != nil {
		return "error " + encoder.Replace(err.Error())
	} else if spans == nil {
		return "none"
	}
	words := make([]string, len(spans))
	for i, s := range spans {
		if words[i] = "-"; s.begin >= 0 {
			words[i] = fmt.Sprintf("%d..%d", len(string(text[:s.begin])), len(string(text[:s.end])))
		}
	}
	return strings.Join(words, " ")
}

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, 1<<30)
	for lines.Scan() {
		fields := strings.Split(lines.Text(), "\t")
		for i := range fields {
			fields[i] = decoder.Replace(fields[i])
		}
		fmt.Println("=", answer(fields[0], fields[1], fields[2], fields[3:]))
	}
}
