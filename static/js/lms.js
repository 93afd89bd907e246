// The pages that hand over to an LMS, or to a tab of our own when its frame has no cookies.

import { submit } from "./course.js";

const RETURN = "pivot-tutor.return";
const TAKEN = "pivot-tutor.taken";

export async function connectLms(control) {
  await { settings: connectSettings, close: connectClose, tab: connectTab, return: sendBack }[control.dataset.lms](control);
}

/** The launch that sets a course up says so in the address, if the LMS has told no time zone. */
async function connectSettings(form) {
  const [{ book, time_zone: zone }, own] = [form.elements, Intl.DateTimeFormat().resolvedOptions().timeZone];
  book.addEventListener("change", () => submit(form));
  if (location.hash !== "#own-zone") return;
  history.replaceState(null, "", location.pathname);
  if (zone.value === own) return;
  zone.value = own;
  await submit(form);
}

function connectClose(button) {
  button.addEventListener("click", () => (opener ?? parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*"));
}

/** A link that is chosen in the tab comes back through this frame, since that is where the LMS's dialog waits. */
function connectTab(link) {
  link.addEventListener("click", () => (document.querySelector("[data-opened]").hidden = false));
  addEventListener("message", ({ origin, source, data }) => {
    if (origin !== location.origin || data?.subject !== RETURN) return;
    source.postMessage({ subject: TAKEN }, origin);
    const form = Object.assign(document.createElement("form"), { method: "post", action: data.action, hidden: true });
    form.append(Object.assign(document.createElement("input"), { name: "JWT", value: data.jwt }));
    document.body.append(form);
    form.submit();
  });
}

function sendBack(form) {
  if (!opener || parent !== window) return form.submit();
  const alone = setTimeout(() => form.submit(), 2000);
  addEventListener("message", ({ origin, data }) => {
    if (origin !== location.origin || data?.subject !== TAKEN) return;
    clearTimeout(alone);
    form.replaceWith("Your LMS has it. You can close this tab.");
    close();
  });
  opener.postMessage({ subject: RETURN, action: form.action, jwt: form.elements.JWT.value }, location.origin);
}
