//! Your regex engine. The book's reference page "The protocol" explains the rest.

/// The span of a match, and from page 4.4 one more for each group, with `None` for a
/// group that took no part. Positions count characters.
type Spans = Vec<Option<(usize, usize)>>;

/// The first match that begins at `start` or later, or `None` if there is none.
///
/// With `whole`, the match must be all of the text. `flags` has some of "ism".
/// For a pattern that is not valid, return `Err` with any message.
#[allow(unused_variables)]
fn search(
    pattern: &[char],
    flags: &str,
    text: &[char],
    start: usize,
    whole: bool,
) -> Result<Option<Spans>, String> {
    Ok(None)
}

fn encode(field: &str) -> String {
    let field = field.replace('%', "%25").replace('\t', "%09");
    field.replace('\n', "%0A").replace('\r', "%0D")
}

fn decode(field: &str) -> String {
    let field = field.replace("%0A", "\n").replace("%0D", "\r");
    field.replace("%09", "\t").replace("%25", "%")
}

/// Later pages add requests here: replace, machine and first.
fn answer(fields: &[String]) -> Result<String, String> {
    let (request, flags) = (&fields[0], &fields[1]);
    if request != "find" && request != "full" {
        return Ok("skip".into());
    }
    let pattern: Vec<char> = fields[2].chars().collect();
    let text: Vec<char> = fields[3].chars().collect();
    // The protocol counts bytes, and `search` counts characters.
    let offset = fields.get(4).map_or(0, |field| field.parse().unwrap());
    let start = fields[3][..offset].chars().count();
    let bytes = |end: usize| text[..end].iter().map(|c| c.len_utf8()).sum::<usize>();
    let written = |span: &Option<(usize, usize)>| match *span {
        Some((begin, end)) => format!("{}..{}", bytes(begin), bytes(end)),
        None => "-".into(),
    };
    match search(&pattern, flags, &text, start, request == "full")? {
        Some(spans) => Ok(spans.iter().map(written).collect::<Vec<_>>().join(" ")),
        None => Ok("none".into()),
    }
}

fn main() {
    for line in std::io::stdin().lines() {
        let fields: Vec<String> = line.unwrap().split('\t').map(decode).collect();
        match answer(&fields) {
            Ok(reply) => println!("= {reply}"),
            Err(message) => println!("= error {}", encode(&message)),
        }
    }
}
