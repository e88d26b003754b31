# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vascular Sclerosis Type
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.275
codes:
  - (47631006, SCT, "adventitial degeneration")
  - (32651000, SCT, "arteriosclerosis with fibrinoid necrosis")
  - (17941002, SCT, "arteriolosclerosis")
  - (28960008, SCT, "arteriosclerosis")
  - (48434008, SCT, "atheroma")
  - (20717008, SCT, "atherosclerotic fibrous plaque")
  - (29483008, SCT, "calcified atheromatous plaque")
  - (74937006, SCT, "complicated atheromatous plaque")
  - (42182000, SCT, "cystic medical necrosis")
  - (19952003, SCT, "elastic vascular sclerosis")
  - (53151000, SCT, "fatty streaks")
  - (72166006, SCT, "fibroelastosis")
  - (125358004, SCT, "diffuse fibroelastosis")
  - (125357009, SCT, "focal fibroelastosis")
  - (18016009, SCT, "phlebosclerosis")
  - (62189002, SCT, "ulcerated atheromatous plaque")
  - (33593002, SCT, "vascular wall degeneration")
