/* global document, location */
// It blocks the lab's first paint, so that whoever follows a link does not see the opening model first.
document.currentScript.parentElement.classList.toggle('linked', location.hash.startsWith('#lab='));
