/** A loader that empties Univer's table of 77 hyphenation dictionaries. It skips any that it lacks. */
module.exports = (source) => source.replace(/^\t\["[\w-]+"\]: \(\) => import\(.*$/gm, "");
