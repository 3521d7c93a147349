/**
 * Does what `commandfor` asks of a dialog, before Safari 26.2, Firefox 144 and Chrome 135.
 * And makes a question that came with the page modal, which markup cannot.
 */
const SCRIPT = `"commandForElement" in HTMLButtonElement.prototype||addEventListener("click",e=>{
const b=e.target.closest?.("button[commandfor]"),c=b?.getAttribute("command"),
d=b&&document.getElementById(b.getAttribute("commandfor"));
if(!d||e.defaultPrevented)return;
if(c=="close")d.close(b.value||void 0);else if(c=="show-modal"&&!d.open)d.showModal()});
addEventListener("DOMContentLoaded",()=>{const d=document.querySelector("#topspinQuestion[open]");
if(d){d.open=false;d.showModal()}})`;

/** Adds that script to a page that has a dialog, or the client, which may make one. */
export function withDialogScript(html: string, nonce: string, views: string[]): string {
  const hasDialog = (markup: string) => markup.includes(' commandfor="');
  if (!html.includes(" data-topspin=") && ![html, ...views].some(hasDialog)) return html;
  return html.replace("</head>", () => `<script nonce="${nonce}">${SCRIPT}</script></head>`);
}
