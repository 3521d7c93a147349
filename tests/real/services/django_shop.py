"""A stock Django REST framework service in one file: python3 django_shop.py DATABASE"""

import sys
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="test",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=["rest_framework", "django_filters"],
    MIDDLEWARE=["django.middleware.common.CommonMiddleware"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": sys.argv[1]}},
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    REST_FRAMEWORK={
        "UNAUTHENTICATED_USER": None,
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
        "PAGE_SIZE": 7,
        "DEFAULT_FILTER_BACKENDS": [
            "django_filters.rest_framework.DjangoFilterBackend",
            "rest_framework.filters.OrderingFilter",
            "rest_framework.filters.SearchFilter",
        ],
    },
)
django.setup()

from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.urls import include, path
from rest_framework import routers, serializers, viewsets
from rest_framework.schemas import get_schema_view


class Club(models.Model):
    name = models.CharField(max_length=50)

    class Meta:
        app_label = "shop"
        ordering = ["id"]


class Player(models.Model):
    name = models.CharField(max_length=50, unique=True)
    fee = models.DecimalField(max_digits=8, decimal_places=2, default=0)
    notes = models.TextField(blank=True)
    club = models.ForeignKey(Club, null=True, blank=True, on_delete=models.SET_NULL)

    class Meta:
        app_label = "shop"
        ordering = ["id"]


def view_set(model, filters):
    meta = type("Meta", (), {"model": model, "fields": "__all__"})
    serializer = type(f"{model.__name__}Serializer", (serializers.ModelSerializer,), {"Meta": meta})
    members = {"queryset": model.objects.all(), "serializer_class": serializer}
    options = {"filterset_fields": filters, "search_fields": ["name"]}
    return type(f"{model.__name__}ViewSet", (viewsets.ModelViewSet,), members | options)


router = routers.SimpleRouter()
router.register("clubs", view_set(Club, []))
router.register("players", view_set(Player, ["club"]))
urlpatterns = [path("", include(router.urls)), path("openapi", get_schema_view(title="Shop"))]

with connection.schema_editor() as editor:
    editor.create_model(Club)
    editor.create_model(Player)
clubs = [Club.objects.create(name=name) for name in ["North", "South"]]
for number in range(1, 24):
    Player.objects.create(name=f"Player {number:02}", fee="12.50", notes="Kept", club=clubs[0])


class Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True


class Handler(WSGIRequestHandler):
    def log_message(self, *_):
        pass


server = make_server("127.0.0.1", 0, get_wsgi_application(), Server, Handler)
print(server.server_port, flush=True)
server.serve_forever()
