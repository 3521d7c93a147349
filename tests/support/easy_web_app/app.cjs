// A small portal as easy-web-app's users write one. It prints its port once it listens.

const fs = require("node:fs");
const path = require("node:path");
const process = require("node:process");

// It will not start without the folder of PoNG's front end.
const home = path.dirname(require.resolve("easy-web-app"));
fs.mkdirSync(path.join(home, "rest-web-gui", "html"), { recursive: true });

const gui = require("easy-web-app");
const express = require(require.resolve("express", { paths: [home] }));

// Left alone, it listens on every interface.
const listen = gui.express.listen.bind(gui.express);
gui.express.listen = () => {
  const server = listen(0, "127.0.0.1", () => console.log(server.address().port));
};

const main = gui.init("Pet shop", undefined, process.argv[2]);
main.title = "Welcome";
main.addView({ id: "blank", title: "Notice board" });
gui.addLang("EN");
gui.addLang("DE", { "Notice board": "Schwarzes Brett" });

gui.enableSecurity({ loginPage: "pets" });
let password = "carrot";
gui.authenticate = (user, typed, answer) => answer(null, user === "ann" && typed === password);
gui.changePassword = (_user, old, next, answer) => {
  const isRight = old === password;
  if (isRight) password = next;
  answer(null, isRight);
};
gui.authorize = (user, page) => page !== "pets" || Boolean(user);

gui.addPage("about", "About");
const pets = gui.addPage("pets", "Pets");
pets.addView({ id: "add", title: "New pet", type: "pong-form", resourceURL: "pets" }, {
  fieldGroups: [{ columns: [{ formFields: [{ id: "pet.name", label: "Name", type: "text" }] }] }],
  actions: [{ id: "add", actionName: "Add", actionURL: "pets", update: [{ resId: "all" }] }],
});
pets.addView({ id: "all", title: "All pets", type: "pong-table", resourceURL: "pets" }, {
  dataURL: "",
  rowId: "name",
  cols: [{ id: "name", label: "Name", cellType: "text" }],
});

const io = gui.addIoView("about");
io.addStaticLabel("Fish tank", 80, 30);
io.addLED("pumping", 200, 76, 0);
io.addSwitch(
  "pump",
  40,
  80,
  ["off", "on"],
  (value) => io.setLED("pumping", value === "on" ? 1 : 0),
);

const rows = [{ name: "Rex" }];
const guard = async (request, response, next) =>
  await gui.getUserIdFromReq(request) && gui.checkUserCSRFtoken(request)
    ? next()
    : response.status(401).send("Not allowed");
gui.getExpress()
  .get("/pets", guard, (_request, response) => response.json(rows))
  .post("/pets", guard, express.urlencoded({ extended: true }), (request, response) => {
    rows.push(request.body.pet);
    response.send("OK");
  });
