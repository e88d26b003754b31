# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Injectable Anesthesia Agent for Small Animal Anesthesia
extensible: true
group_version: "20160212"
uid: 1.2.840.10008.6.1.1090
codes:
  - (277016007, SCT, "Alphachloralose")
  - (125707004, SCT, "Alphadolone")
  - (C0051482, UMLS, "Alphaxalone")
  - (96229001, SCT, "Azaperone")
  - (372901004, SCT, "Butabarbital")
  - (273948005, SCT, "Chloral hydrate")
  - (387264003, SCT, "Diazepam")
  - (387146001, SCT, "Droperidol")
  - (387218008, SCT, "Etomidate")
  - (C0060473, UMLS, "Fluanisone")
  - (373464007, SCT, "Ketamine")
  - (373488009, SCT, "Methohexital")
  - (C0025856, UMLS, "Metomidate")
  - (373476007, SCT, "Midazolam")
  - (372703009, SCT, "Pentobarbital")
  - (387423006, SCT, "Propofol")
  - (40342009, SCT, "Thiamylal")
  - (387448009, SCT, "Thiopental")
  - (96265006, SCT, "Tiletamine")
  - (84386009, SCT, "Tribromoethanol")
  - (873008, SCT, "Urethane (ethyl carbamate)")
  - (96230006, SCT, "Xylazine")
  - (96227004, SCT, "Zolazepam")
