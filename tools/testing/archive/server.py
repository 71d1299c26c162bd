# SPDX-License-Identifier: GPL-2.0
"""Serve the current folder on the loopback address, and print the port.

A file with a companion named FILE.cut breaks off halfway through its download.
The server ends when its standard input does.
"""
import http.server
import os
import sys
import threading


class Handler(http.server.SimpleHTTPRequestHandler):
    def copyfile(self, source, outputfile):
        data = source.read()
        if os.path.exists(self.translate_path(self.path) + ".cut"):
            data = data[:len(data) // 2]
        outputfile.write(data)

    def log_message(self, *arguments):
        pass


server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), Handler)
print(server.server_port, flush=True)
threading.Thread(target=server.serve_forever, daemon=True).start()
sys.stdin.read()
