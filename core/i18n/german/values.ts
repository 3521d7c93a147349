export const VALUES: Record<string, string> = {
  "Enter a date and time, such as 2026-12-31 14:30":
    "Geben Sie Datum und Uhrzeit ein, etwa 2026-12-31 14:30",
  "Enter a date, such as 2026-12-31": "Geben Sie ein Datum ein, etwa 2026-12-31",
  "Enter a number, such as {example}": "Geben Sie eine Zahl ein, etwa {example}",
  "Enter a whole number": "Geben Sie eine ganze Zahl ein",
  "Enter at most {digits} decimals": "Geben Sie höchstens {digits} Nachkommastellen ein",
  "Enter true or false": "Geben Sie true oder false ein",
  "Keep this as valid JSON of the same kind": "Dies muss gültiges JSON derselben Art bleiben",
  "This has two meanings. Write {readings}": "Das ist zweideutig. Schreiben Sie {readings}",
  "Write a number that has one meaning: {readings}": "Schreiben Sie die Zahl eindeutig: {readings}",
};
