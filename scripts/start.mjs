// Serves the demos on PORT; else on 8000, or on a free port if that is taken.
import { startServer } from './server.mjs';

const { port } = await startServer({ port: Number(process.env.PORT ?? 8000) }).catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return startServer();
});
console.log(`The Xamlet demos are at http://localhost:${port}/demos/`);
