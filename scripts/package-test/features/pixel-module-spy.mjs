// blitkit falls back to JavaScript in silence, so only this can tell that the WebAssembly pixel loops are in use.
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, [module, imports]) {
    const instance = new Instance(module, imports);
    if (Object.keys(imports?.env ?? {}).join() === 'memory') console.log('the pixel module is in use');
    return instance;
  },
});
