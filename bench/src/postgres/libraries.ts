// One of the other database libraries, with its adapter or with its own transaction.
import { addressOf, serve } from './serve.js';

const [name = '', port, bundle = ''] = process.argv.slice(2);
const [library, way] = name.split(', ');

serve(async () => (await import(bundle)).appOn(library, way === 'wrapped', { ...addressOf(port), size: 10 }));
