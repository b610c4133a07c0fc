// Starts the pages: finds out who is there, and then shows the page that the address names.
import { accountView } from "./access/account.js";
import { identify, onSessionChange, tellOtherTabs } from "./access/session.js";
import { signInView } from "./access/sign-in.js";
import { fill, h, part } from "./core/dom.js";
import { focusOn } from "./core/focus.js";
import { coalesced } from "./core/pace.js";
import { searchBox } from "./orders/search-box.js";
import { startRouting, stopRouting } from "./shell/router.js";
import { button } from "./ui/button.js";
import { heading } from "./ui/heading.js";
import { trouble } from "./ui/notice.js";

/** Null while the sign-in is shown, and undefined before anything is. @type {Api.Identity | null | undefined} */
let user;

/** A page that is in use stays, unless its user may now do other things. @param {Api.Identity} me */
function enter(me) {
  const hasSameRights = user?.roles.join() === me.roles.join() && user.customer === me.customer;
  user = me;
  fill(part("account"), accountView(me));
  if (hasSameRights) return;
  fill(part("search"), searchBox());
  startRouting(me);
}

async function leave() {
  if (user === null) return;
  const view = await signInView(user !== undefined);
  user = null;
  stopRouting();
  fill(part("search"));
  fill(part("account"));
  fill(part("main"), view);
  focusOn(view.querySelector("a, input"));
}

async function followSession() {
  const me = await identify();
  if (me) enter(me);
  else await leave();
}

async function start() {
  try {
    await followSession();
    tellOtherTabs();
  } catch (error) {
    const again = button("Try again", start);
    fill(
      part("main"),
      h("div", { class: "card narrow" }, heading("GearQuote is not available"), trouble(error), again),
    );
  }
}

// While the server cannot say who is there, the page stays, and shows its own calls' failures.
onSessionChange(coalesced(() => followSession().catch(() => {}), 0));
start();
