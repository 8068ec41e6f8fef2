// npx tsx tools/home-assistant.ts [PORT [HELPERS]] runs the real server until it is interrupted.
import { startHomeAssistant } from './home-assistant/server';

const [port = '8123', helpers] = process.argv.slice(2);
const server = await startHomeAssistant(Number(port), helpers ? Number(helpers) : undefined);
console.log(`Home Assistant is at ${server.url}. Sign in as guest, with guest-pass.`);
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.stop());
