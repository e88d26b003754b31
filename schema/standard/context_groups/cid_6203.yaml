# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Colon Non-lesion Object Type
extensible: true
group_version: "20220922"
uid: 1.2.840.10008.6.1.790
codes:
  - (86122002, SCT, "Bullet")
  - (56353002, SCT, "Staple")
  - (27065002, SCT, "Suture")
  - (12402003, SCT, "Scar tissue")
  - (19923001, SCT, "Catheter")
  - (112173, DCM, "Chest tube")
  - (257409000, SCT, "Vena cava filter")
  - (53350007, SCT, "Prosthesis")
  - (126065006, SCT, "Jejunostomy tube")
  - (112175, DCM, "Kidney stent")
  - (286558002, SCT, "Ureteral stent")
  - (112176, DCM, "Pancreatic stent")
  - (80919006, SCT, "Jewelry")
  - (112178, DCM, "Coin")
  - (77444004, SCT, "Pin")
  - (79068005, SCT, "Needle")
  - (112171, DCM, "Fiducial mark")
  - (407744008, SCT, "Stoma appliance")
  - (339648008, SCT, "Colostomy bag")
  - (417136005, SCT, "Ileostomy bag")
  - (344088002, SCT, "Urostomy bag")
  - (67966000, SCT, "Rectal tube")
  - (34759008, SCT, "Urethral catheter")
