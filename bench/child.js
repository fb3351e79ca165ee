const [moduleUrl, parts] = process.argv.slice(2);
const { measure } = await import(moduleUrl);
console.log(JSON.stringify(await measure(...JSON.parse(parts))));
