# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Clinical Trial Series
table: C.7-5b
section: C.7.3.2
attributes:
  - keyword: ClinicalTrialCoordinatingCenterName
    type: 2
    paragraph: para_b1503eb1-6425-4750-b6d8-d2a58edac9a9
  - keyword: ClinicalTrialSeriesID
    type: 3
    paragraph: para_54a8982b-91dc-41b7-828f-d90ea92f56bb
  - keyword: IssuerOfClinicalTrialSeriesID
    type: 3
    paragraph: para_ffb0022b-9f80-4b57-a767-71689ad4adef
  - keyword: ClinicalTrialSeriesDescription
    type: 3
    paragraph: para_622dfb38-9ab3-453d-a577-e488cd86095f
