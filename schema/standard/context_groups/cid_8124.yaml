# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Microscopy Filter
extensible: true
group_version: "20100824"
uid: 1.2.840.10008.6.1.901
codes:
  - (445465004, SCT, "Green optical filter")
  - (445279009, SCT, "Red optical filter")
  - (445084008, SCT, "Blue optical filter")
  - (445169002, SCT, "Infrared optical filter")
  - (445391002, SCT, "Polarizing optical filter")
  - (445278001, SCT, "Violet optical filter")
  - (445254006, SCT, "Ultraviolet optical filter")
  - (445316008, SCT, "Dichroic beamsplitter")
  - (445635004, SCT, "Hoffman modulator")
  - (445624009, SCT, "Darkfield stop")
  - (445623003, SCT, "Rheinberg filter")
  - (445625005, SCT, "Phase contrast plate")
  - (445634000, SCT, "Condenser annulus")
  - (445633006, SCT, "Nomarski prism")
  - (445663002, SCT, "de Sénarmont compensator")
  - (111609, DCM, "No filter")
