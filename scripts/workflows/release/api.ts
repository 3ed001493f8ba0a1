export { registrationsIn } from './routes.js';
