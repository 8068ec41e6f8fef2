top = '.'
out = 'build'


def options(ctx):
    ctx.load('pebble_sdk')


def configure(ctx):
    ctx.load('pebble_sdk')


def build(ctx):
    ctx.load('pebble_sdk')

    size_flags = ctx.path.find_node('src/c/size_flags.txt').read().split()
    binaries = []
    cached_env = ctx.env
    for platform in ctx.env.TARGET_PLATFORMS:
        ctx.env = ctx.all_envs[platform]
        ctx.set_group(ctx.env.PLATFORM_NAME)
        # The firmware calls main() itself. The C library's start-up data would cost 1 KB of heap.
        ctx.env.append_value('LINKFLAGS', ['-nostartfiles'])
        # Optimised as one program, which leaves aplite its heap. Only the firmware reads the header.
        ctx.env.append_value('CFLAGS', size_flags)
        ctx.env.append_value('LINKFLAGS', size_flags + ['-Wl,-u,__pbl_app_info'])
        app_elf = '{}/pebble-app.elf'.format(ctx.env.BUILD_DIR)
        ctx.pbl_build(source=ctx.path.ant_glob('src/c/**/*.c'), target=app_elf, bin_type='app')
        binaries.append({'platform': platform, 'app_elf': app_elf})
    ctx.env = cached_env

    ctx.set_group('bundle')
    # `pebble build` starts with `npm install`, whose `prepare` script builds this file.
    ctx.pbl_bundle(binaries=binaries, js=['dist/pebble-js-app.js'])
