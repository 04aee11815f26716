self.shell = {{ {"version": version, "files": files} | tojson }};
importScripts({{ url_for("static", filename="lists/worker.js") | tojson }});
