# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Commissural Fiber
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.1017
codes:
  - (62872008, SCT, "anterior commissure")
  - (88442005, SCT, "corpus callosum")
  - (70215001, SCT, "genu of corpus callosum")
  - (23347006, SCT, "splenium of corpus callosum")
  - (60105000, SCT, "tapetum of corpus callosum")
  - (42932006, SCT, "forceps minor")
  - (80049006, SCT, "forceps major")
  - (279336005, SCT, "posterior commissure")
  - (6866008, SCT, "habenular commissure")
