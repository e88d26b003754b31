# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Peripheral Pulse Location
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.93
codes:
  - (17137000, SCT, "Brachial Artery")
  - (69105007, SCT, "Carotid Artery")
  - (86547008, SCT, "Dorsalis Pedis Artery")
  - (7657000, SCT, "Femoral Artery")
  - (43899006, SCT, "Popliteal Artery")
  - (13363002, SCT, "Posterior Tibial Artery")
  - (45631007, SCT, "Radial Artery")
  - (44984001, SCT, "Ulnar Artery")
