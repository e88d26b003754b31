# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fixed Beam Limiting Device Type
extensible: true
group_version: "20190715"
uid: 1.2.840.10008.6.1.1292
includes:
  - "9517"
codes:
  - (130343, DCM, "Electron Fixed Aperture")
  - (130344, DCM, "Photon Fixed Aperture")
  - (130345, DCM, "Intraoperative Fixed Aperture")
