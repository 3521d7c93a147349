export const WIDGETS: Record<string, string> = {
  "Choices": "Auswahl",
  "Choices: {count}": "Zur Auswahl: {count}",
  "Nothing matches “{query}”": "Keine Treffer für „{query}“",
  "Remove {title}": "{title} entfernen",
  "Search for other choices": "Weitere Einträge suchen",
  "The list now offers matches for “{query}”": "Die Liste zeigt jetzt Treffer für „{query}“",
  "There are more. Type to narrow the list": "Es gibt weitere. Tippen Sie, um einzugrenzen",
  "There is nothing to choose from": "Es steht nichts zur Auswahl",
};
