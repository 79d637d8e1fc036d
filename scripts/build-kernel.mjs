// Compiles the AssemblyScript kernel into out/kernel/.
