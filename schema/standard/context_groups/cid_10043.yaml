# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intravenous Extravasation Symptom
extensible: true
group_version: "20210328"
uid: 1.2.840.10008.6.1.975
codes:
  - (95382004, SCT, "Injection site abscess")
  - (95398006, SCT, "Injection site anesthesia")
  - (95404001, SCT, "Injection site atrophy")
  - (95401009, SCT, "Injection site bruising")
  - (95389008, SCT, "Injection site burning")
  - (95396005, SCT, "Injection site cyst")
  - (95393002, SCT, "Injection site dermatitis")
  - (95376002, SCT, "Injection site disorder")
  - (95392007, SCT, "Injection site edema")
  - (95403007, SCT, "Injection site fibrosis")
  - (24389009, SCT, "Injection site granuloma")
  - (95385002, SCT, "Injection site hemorrhage")
  - (95378001, SCT, "Injection site hypersensitivity")
  - (95402002, SCT, "Injection site induration")
  - (95381006, SCT, "Injection site infection")
  - (95391000, SCT, "Injection site inflammation")
  - (95379009, SCT, "Injection site irritation")
  - (95387005, SCT, "Injection site malabsorption")
  - (95395009, SCT, "Injection site mass")
  - (95397001, SCT, "Injection site necrosis")
  - (95390004, SCT, "Injection site nerve damage")
  - (95388000, SCT, "Injection site pain")
  - (95399003, SCT, "Injection site paresthesia")
  - (95380007, SCT, "Injection site pigmentation change")
  - (111017005, SCT, "Injection site scar")
  - (95383009, SCT, "Injection site sterile abscess")
  - (95386001, SCT, "Injection site thrombosis")
  - (95400005, SCT, "Injection site ulcer")
  - (95394008, SCT, "Injection site urticaria")
  - (113568, DCM, "Extravasation visible in image")
