/** Most are put together from several values, and found by `composedTranslator`. */
export const IMPORTS: Record<string, string> = {
  "Nothing was imported. Please mend the file":
    "Nichts importiert. Bitte korrigieren Sie die Datei",
  "Nothing was imported. It stalled for too long": "Nichts importiert. Der Import stockte zu lange",
  "Another import into this collection is under way. Try again after it":
    "Hier läuft schon ein Import. Versuchen Sie es danach erneut",

  "Above the heading": "Über der Kopfzeile",
  "Another heading": "Weitere Kopfzeile",
  "Blank": "Leer",
  "A total": "Eine Summe",
  "A note": "Eine Anmerkung",

  "{message}: row {row}": "{message}: Zeile {row}",
  "{message}: {count} times, first in row {row}": "{message}: {count}-mal, zuerst in Zeile {row}",
  'In "{column}": {message}': "In „{column}“: {message}",
  'Left out the column "{column}"': "Die Spalte „{column}“ wurde ausgelassen",
  "Skipped more rows": "Weitere Zeilen wurden übersprungen",
  'Read {word} as empty, as the option "null" is not "text"': "{word} wurde als leer gelesen",
  "Read a percentage such as 12% as {value}": "Prozente wie 12% wurden als {value} gelesen",
  'Took a time without an offset as UTC, as the option "zone" is not set':
    "Eine Uhrzeit ohne Zeitzone wurde als UTC gelesen",
  "Took the missing cells at the end of a row as empty":
    "Fehlende Zellen am Zeilenende gelten als leer",
  'Took the encoding for Windows-1252, which reads "{word}". If that is wrong, set the option "encoding"':
    "Die Datei wurde als Windows-1252 gelesen, etwa „{word}“. Ist das falsch, wählen Sie die Kodierung",

  "Found nothing. {message}": "Leer. {message}",
  "Found {value}. {message}": "{value}: {message}",
  'Found "{cell}", which may mean {one} or {other}. Set the option "decimal" to "." or ","':
    "„{cell}“ kann {one} oder {other} bedeuten. Wählen Sie das Dezimalzeichen",
  'Found "{cell}", which may mean {one} or {other}. Set the option "dates" to "dmy" or "mdy"':
    "„{cell}“ kann {one} oder {other} bedeuten. Wählen Sie die Reihenfolge von Tag und Monat",
  'Found "{cell}", whose century is unclear. Write the year with four digits':
    "Bei „{cell}“ ist das Jahrhundert unklar. Schreiben Sie das Jahr vierstellig",
  'Found "{cell}", a time that the clocks of {zone} skip':
    "„{cell}“ gibt es in {zone} wegen der Zeitumstellung nicht",
  'Found "{cell}", wanted an amount in {currency}': "„{cell}“ ist kein Betrag in {currency}",
  'Found "{cell}", wanted an amount in {sign} as above it':
    "„{cell}“ ist kein Betrag in {sign} wie die darüber",
  "Found {value}, which row {row} has already": "{value} steht schon in Zeile {row}",
  "Found {value}, which a stored row has already": "{value} ist schon gespeichert",
  "There is such a record already": "Einen solchen Datensatz gibt es schon",
  "This record would not be one of yours": "Dieser Datensatz würde nicht zu Ihren gehören",
  "Found {value}, wanted the key or the title of a record in {collection}":
    "{value} ist weder Schlüssel noch Titel eines Datensatzes in {collection}",
  "Found {value}, the title of several records. Write the key, such as {one} or {other}":
    "Mehrere Datensätze heißen {value}. Nennen Sie den Schlüssel, etwa {one} oder {other}",
  "Found {value}, wanted a file as a data: URL. Or skip this column":
    "{value} ist keine Datei als data:-URL. Sie können die Spalte auslassen",

  "Found no heading, wanted a row that names the fields":
    "Es fehlt die Kopfzeile mit den Namen der Felder",
  'Found no column for the required field "{field}"':
    "Es fehlt die Spalte für das Pflichtfeld „{field}“",
  'Found a second column for "{field}", wanted one': "Es gibt eine zweite Spalte für „{field}“",
  'Found a second value for "{field}", wanted one': "Es gibt einen zweiten Wert für „{field}“",
  'Found no field to store this column in. Rename it, or name it in the option "skip"':
    "Für diese Spalte gibt es kein Feld. Benennen Sie sie um oder lassen Sie sie aus",
  'Found no field to store this column in. Did you mean "{field}"?':
    "Für diese Spalte gibt es kein Feld. Meinten Sie „{field}“?",
  'Found "{cells}" above the heading in row {row}. Move the heading to the top, or delete what is no record':
    "„{cells}“ steht über der Kopfzeile in Zeile {row}. Setzen Sie diese nach oben, oder löschen Sie, was kein Datensatz ist",
  'Found "{cells}", which may be a total. Set the option "totals" to "skip" or "keep"':
    "„{cells}“ ist vielleicht eine Summe. Wählen Sie, ob solche Zeilen übersprungen werden",
  'Found {count} cell(s), wanted {width} as in the heading. "{cells}" may be a total. Set the option "totals" to "skip" or "keep"':
    "„{cells}“ hat nur {count} von {width} Zellen und ist vielleicht eine Summe. Wählen Sie, ob solche Zeilen übersprungen werden",
  'Found "{cells}", which may be a note. Set the option "totals" to "skip" or "keep"':
    "„{cells}“ ist vielleicht eine Anmerkung. Wählen Sie, ob solche Zeilen übersprungen werden",
  'Found {count} cell(s), wanted {width} as in the heading. "{cells}" may be a note. Set the option "totals" to "skip" or "keep"':
    "„{cells}“ hat nur {count} von {width} Zellen und ist vielleicht eine Anmerkung. Wählen Sie, ob solche Zeilen übersprungen werden",
  'Found "{cell}" in cell {number}, which has no heading. Name that column, or put quotes round a value that holds the separator':
    "„{cell}“ steht in Zelle {number}, die keine Überschrift hat. Benennen Sie die Spalte, oder setzen Sie Werte mit dem Trennzeichen in Anführungszeichen",
  "Found one row's cells in rows {first} and {second}. Put quotes round a value that holds a line break":
    "Die Zeilen {first} und {second} gehören zusammen. Setzen Sie Werte mit Zeilenumbruch in Anführungszeichen",
  'Found a quote that is not closed. Within quotes, write " as ""':
    'Ein Anführungszeichen wird nicht geschlossen. Schreiben Sie darin " als ""',

  "Found a binary file, wanted CSV or JSON": "Das ist keine CSV- oder JSON-Datei",
  "Found a binary file, such as a workbook, wanted CSV or JSON. Save it as CSV":
    "Das ist wohl eine Arbeitsmappe. Speichern Sie sie als CSV",
  'Found "{word}" in line {line}, so {message}. Set the option "encoding", or save the file as UTF-8':
    "In Zeile {line} steht „{word}“: {message}. Wählen Sie die Kodierung, oder speichern Sie die Datei als UTF-8",
  "the file mixes UTF-8 with another encoding":
    "Die Datei mischt UTF-8 mit einer anderen Kodierung",
  "the encoding is neither UTF-8 nor Windows-1252":
    "Die Kodierung ist weder UTF-8 noch Windows-1252",
  "the encoding is neither UTF-8 nor Windows-1252. It may be {encodings}":
    "Die Kodierung ist vielleicht {encodings}",
  "Found bytes in line {line} that are not {encoding}. Save the file as UTF-8":
    "Zeile {line} ist nicht in {encoding} kodiert. Speichern Sie die Datei als UTF-8",
  "Found no list, wanted one object for each row: [{ … }, { … }]":
    "Es fehlt eine Liste mit einem Objekt je Zeile: [{ … }, { … }]",
  "Found no object, wanted values by field": "Das ist kein Objekt mit Werten je Feld",
};
