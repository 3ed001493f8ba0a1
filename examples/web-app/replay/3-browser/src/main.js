import { page } from './page.js';

document.querySelector('main').innerHTML = page();
