# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breed Registry
extensible: true
group_version: "20060822"
uid: 1.2.840.10008.6.1.530
codes:
  - (109200, DCM, "America Kennel Club")
  - (109201, DCM, "America's Pet Registry Inc.")
  - (109202, DCM, "American Canine Association")
  - (109203, DCM, "American Purebred Registry")
  - (109204, DCM, "American Rare Breed Association")
  - (109205, DCM, "Animal Registry Unlimited")
  - (109206, DCM, "Animal Research Foundation")
  - (109207, DCM, "Canadian Border Collie Association")
  - (109208, DCM, "Canadian Kennel Club")
  - (109209, DCM, "Canadian Livestock Records Association")
  - (109210, DCM, "Canine Federation of Canada")
  - (109211, DCM, "Continental Kennel Club")
  - (109212, DCM, "Dog Registry of America")
  - (109213, DCM, "Federation of International Canines")
  - (109214, DCM, "International Progressive Dog Breeders' Alliance")
  - (109215, DCM, "National Kennel Club")
  - (109216, DCM, "North American Purebred Dog Registry")
  - (109217, DCM, "United All Breed Registry")
  - (109218, DCM, "United Kennel Club")
  - (109219, DCM, "Universal Kennel Club International")
  - (109220, DCM, "Working Canine Association of Canada")
  - (109221, DCM, "World Kennel Club")
  - (109222, DCM, "World Wide Kennel Club")
