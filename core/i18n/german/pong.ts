export const PONG: Record<string, string> = {
  "Configuration": "Konfiguration",
  "Edit the configuration": "Konfiguration bearbeiten",
  "Nothing was saved, as this is no JSON: {cause}":
    "Nichts wurde gespeichert, denn dies ist kein JSON: {cause}",
  "Save Configuration": "Konfiguration speichern",
  "This view has no configuration to edit": "Diese Ansicht hat keine Konfiguration zum Bearbeiten",
  "This view is configured in its layout, so a change here will not show":
    "Diese Ansicht wird in ihrem Layout konfiguriert, eine Änderung hier bleibt also ohne Wirkung",
  "To copy from": "Zum Kopieren",
};
