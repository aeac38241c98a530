// Lets `npx cucumber-js` run these features too.
import "elisp-conformance/cucumber";
