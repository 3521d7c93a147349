export const LOGIN: Record<string, string> = {
  "A password needs {least} to {most} characters":
    "Ein Passwort braucht {least} bis {most} Zeichen",
  "At least {least} characters. A few words make a good one.":
    "Mindestens {least} Zeichen. Ein paar Wörter ergeben ein gutes Passwort.",
  "Account": "Konto",
  "Cannot sign in: {file} did not load":
    "Die Anmeldung ist nicht möglich: {file} wurde nicht geladen",
  "Change password": "Passwort ändern",
  "Choose {file} again": "Wählen Sie {file} noch einmal aus",
  "Close this tab and save again. What you typed is still in the other one.":
    "Schließen Sie diesen Tab und speichern Sie noch einmal. Ihre Eingaben stehen noch im anderen.",
  "Continue": "Weiter",
  "Current password": "Bisheriges Passwort",
  "Forgot your password?": "Passwort vergessen?",
  "New password": "Neues Passwort",
  "Nothing was saved, but this page holds what you typed. Sign in in a new tab, come back, and send it again.":
    "Es wurde nichts gespeichert, aber diese Seite bewahrt Ihre Eingaben. Melden Sie sich in einem neuen Tab an, kommen Sie zurück und senden Sie sie erneut.",
  "Password changed": "Passwort geändert",
  "Password": "Passwort",
  "Register": "Registrieren",
  "Repeat the new password": "Neues Passwort wiederholen",
  "Send again": "Erneut senden",
  "Sign in again": "Erneut anmelden",
  "Sign in first": "Melden Sie sich zuerst an",
  "The current password is wrong": "Das bisherige Passwort ist falsch",
  "The new passwords differ": "Die neuen Passwörter stimmen nicht überein",
  "The user name or the password is wrong": "Benutzername oder Passwort ist falsch",
  "There is no account yet. To add the first, run this in the site's folder:":
    "Es gibt noch kein Konto. Das erste legen Sie mit diesem Befehl im Ordner der Site an:",
  "Too many failed sign-ins. Try again in a few minutes":
    "Zu viele fehlgeschlagene Anmeldungen. Versuchen Sie es in ein paar Minuten erneut",
  "User name": "Benutzername",
  "You are signed in": "Sie sind angemeldet",
  "You stay signed in here, and are signed out everywhere else.":
    "Hier bleiben Sie angemeldet, überall sonst sind Sie abgemeldet.",
  "Your sign-in has ended": "Ihre Anmeldung ist abgelaufen",
};
