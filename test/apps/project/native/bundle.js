// Bundles main.js as React Native 0.81 does for a release: Metro, its Babel preset, and minifying.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import Metro from "metro";
import { getDefaultConfig, mergeConfig } from "metro-config";

const require = createRequire(import.meta.url);
const projectRoot = dirname(import.meta.dirname);

const config = mergeConfig(await getDefaultConfig(projectRoot), {
  projectRoot,
  watchFolders: [projectRoot],
  cacheStores: [],
  reporter: { update() {} },
  resolver: {
    useWatchman: false,
    blockList: [/\/project\/out\//],
    resolverMainFields: ["react-native", "browser", "main"],
    unstable_conditionNames: ["react-native"],
  },
  transformer: { babelTransformerPath: require.resolve("@react-native/metro-babel-transformer") },
});

const { code } = await Metro.runBuild(config, {
  entry: "native/main.js",
  platform: "android",
  dev: false,
  minify: true,
});
process.stdout.write(code);
