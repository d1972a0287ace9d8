# Publishes the book, with its playground and its PDF, on GitHub Pages. First choose
# "GitHub Actions" as the source, under Settings, Pages.
name: Publish the book

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency: publishing

jobs:
  build:
    runs-on: ubuntu-latest
    # The system on which the book is tested. ./run installs all that it lacks.
    container: debian:12
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - run: ./run book --strict --playground --pdf
      - uses: actions/upload-pages-artifact@v4
        with:
          path: build/book

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
