const { workspace } = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;

exports.activate = () => {
  const [command, ...args] = workspace.getConfiguration('hornbook').get('command');
  // On Windows, npm installs a command as a batch file, which only a shell can start.
  const options = { shell: process.platform === 'win32' };
  client = new LanguageClient(
    'hornbook',
    'Hornbook',
    { command, args: [...args, 'lsp', '--stdio'], options },
    {
      documentSelector: [{ language: 'hornbook' }],
      synchronize: { fileEvents: workspace.createFileSystemWatcher('**/*.{pl,yaml,yml}') },
    },
  );
  return client.start();
};

exports.deactivate = () => client?.stop();
