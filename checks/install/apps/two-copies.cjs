process.on('warning', ({ code, message }) => console.log(code, message.includes('npm dedupe')));
const first = require('@signalbox/express');
const second = require('./plugin/index.cjs');

for (const misuse of [second.currentContext, () => new second.Board().emit(first.requestStarted)]) {
  try {
    misuse();
  } catch ({ message }) {
    console.log(/Two copies|another copy/.exec(message)?.[0]);
  }
}
