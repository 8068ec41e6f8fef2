"""Runs Home Assistant on loopback alone, and furnishes its home at the first start."""

import ipaddress
import sys
from datetime import timedelta
from pathlib import Path

import turbojpeg
from homeassistant import __main__ as cli
from homeassistant import bootstrap
from homeassistant.components.http import server
from homeassistant.components.network import util
from homeassistant.helpers import (
    area_registry,
    device_registry,
    entity_registry,
    floor_registry,
    label_registry,
)

# The demo's locks, players, cameras, humidifiers and sirens have no registry entry, so no area.
FLOORS = {
    "Ground floor": {
        "Kitchen": "light.kitchen_lights cover.kitchen_window switch.decorative_lights"
        " sensor.outside_temperature todo.shopping",
        "Living room": "light.ceiling_lights light.living_room_rgbww_lights"
        " cover.living_room_window fan.living_room_fan climate.hvac scene.movie_night",
    },
    "Upstairs": {
        "Bedroom": "light.bed_light fan.ceiling_fan script.good_night",
        "Office": "light.office_rgbw_lights switch.ac climate.ecobee sensor.carbon_dioxide",
        "Workshop": " ".join(f"input_boolean.extra_{n}" for n in range(1, 21)),
    },
}
FAVOURITES = "light.bed_light light.kitchen_lights climate.hvac cover.garage_door"
USERS = {"owner": "system-admin", "guest": "system-users", "careful": "system-users"}
# For "careful", who signs in with a one-time code.
TOTP_SECRET = "TESSERATESSERATESSERATESSERA2345"


def stay_on_loopback(event, arguments):
    """Whatever a later version adds, it reaches no other host."""
    if event == "socket.getaddrinfo":
        host = arguments[0]
    elif event in ("socket.bind", "socket.connect", "socket.sendto") and isinstance(arguments[1], tuple):
        host = arguments[1][0]
    else:
        return
    try:
        is_loopback = host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        is_loopback = False
    if not is_loopback:
        raise OSError(f"{event} is for loopback only, not {host}")


def arrange(hass):
    entities, devices = entity_registry.async_get(hass), device_registry.async_get(hass)

    def entries(ids):
        return filter(None, map(entities.async_get, ids.split()))

    for level, (floor, areas) in enumerate(FLOORS.items()):
        floor_id = floor_registry.async_get(hass).async_create(floor, level=level).floor_id
        for name, members in areas.items():
            area_id = area_registry.async_get(hass).async_create(name, floor_id=floor_id).id
            for entry in entries(members):
                # As in most homes, the device has the area and the entity inherits it.
                if entry.device_id:
                    devices.async_update_device(entry.device_id, area_id=area_id)
                else:
                    entities.async_update_entity(entry.entity_id, area_id=area_id)
    label_id = label_registry.async_get(hass).async_create("Watch").label_id
    for entry in entries(FAVOURITES):
        entities.async_update_entity(entry.entity_id, labels={label_id})


async def add_users(hass, folder):
    provider = hass.auth.get_auth_provider("homeassistant", None)
    await provider.async_initialize()
    for name, group in USERS.items():
        user = await hass.auth.async_create_user(name, group_ids=[group])
        await provider.async_add_auth(name, f"{name}-pass")
        credentials = await provider.async_get_or_create_credentials({"username": name})
        await hass.auth.async_link_user(user, credentials)
        if name == "careful":
            await hass.auth.async_enable_user_mfa(user, "totp", {"secret": TOTP_SECRET})
        refresh = await hass.auth.async_create_refresh_token(
            user,
            client_name="tests",
            token_type="long_lived_access_token",
            access_token_expiration=timedelta(days=3650),
        )
        token = hass.auth.async_create_access_token(refresh)
        await hass.async_add_executor_job((folder / f"{name}.token").write_text, token)


async def furnish(hass):
    folder = Path(hass.config.config_dir)
    if not (folder / "owner.token").exists():
        await hass.config_entries.flow.async_init(
            "local_todo", context={"source": "user"}, data={"todo_list_name": "Shopping"}
        )
        await hass.async_block_till_done()
        arrange(hass)
        await add_users(hass, folder)
    print("Furnished.", flush=True)


async def set_up_and_furnish(runtime, set_up=bootstrap.async_setup_hass):
    hass = await set_up(runtime)

    async def started(_):
        hass.async_create_background_task(furnish(hass), "furnish")

    hass.bus.async_listen_once("homeassistant_started", started)
    return hass


sys.addaudithook(stay_on_loopback)
# Otherwise analytics and discovery always load, and recovery mode loads the cloud.
bootstrap.DEFAULT_INTEGRATIONS.clear()
bootstrap.DEFAULT_INTEGRATIONS_RECOVERY_MODE.clear()
bootstrap.CRITICAL_INTEGRATIONS.clear()
# An `http:` block in YAML is only a trial, after which the server would bind every address.
server.DEFAULT_BIND[:] = ["127.0.0.1"]
util.async_get_source_ip = lambda target: "127.0.0.1"
# Without this library a camera ignores width and height.
turbojpeg.DEFAULT_LIB_PATHS["Linux"].insert(0, f"{sys.prefix}/lib/libturbojpeg.so.0")
bootstrap.async_setup_hass = set_up_and_furnish
sys.exit(cli.main())
