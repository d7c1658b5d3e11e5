- id: etspell
  name: etspell
  description: Check the spelling of Markdown, LaTeX and plain text.
  entry: etspell check
  language: python
  files: '(?i)\.(md|markdown|mdx|rmd|qmd|tex|txt|rst)$'
  exclude: '(^|/)(requirements.*|constraints|CMakeLists|robots)\.txt$'
