import { startEcho } from './echo-server.js';

console.log(JSON.stringify(await startEcho(process.argv[2])));
