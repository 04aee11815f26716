import sys

from benchmarks.harness import free_port, running, timed

WITHOUT_GUNICORN = "import sys; sys.modules['gunicorn'] = None; from webapp.cli import main; main()"


def test_waitress_serves_where_there_is_no_gunicorn(home):
    port = free_port()
    command = [sys.executable, "-c", WITHOUT_GUNICORN, "serve", "--port", str(port)]
    with running(command, port) as server:
        connection = server.connect()
        assert len(timed(connection, "/audio?text=ho2")[1]) > 1000
        connection.request("GET", "/")
        assert connection.getresponse().getheader("Server") == "waitress"
