export const LOGIN: Record<string, string> = {
  "Change password": "Passwort ändern",
  "Current password": "Bisheriges Passwort",
  "Forgot your password?": "Passwort vergessen?",
  "New password": "Neues Passwort",
  "Password": "Passwort",
  "Register": "Registrieren",
  "Repeat the new password": "Neues Passwort wiederholen",
  "The new passwords differ": "Die neuen Passwörter stimmen nicht überein",
  "The user name or the password is wrong": "Benutzername oder Passwort ist falsch",
  "User name": "Benutzername",
};
