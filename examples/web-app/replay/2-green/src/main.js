import { page } from './page.js';

document.querySelector('main').innerHTML = page();
// A planted fault: no element has this id.
document.querySelector('#rates').hidden = false;
