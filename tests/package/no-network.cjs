// Loaded before the installed package: any attempt to connect ends the process.
const { Socket } = process.getBuiltinModule('node:net')

Socket.prototype.connect = () => {
  console.error(new Error('The installed package tried to use the network.'))
  process.exit(70)
}
