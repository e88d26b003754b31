# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Clinical Trial Series
table: C.7-5b
section: C.7.3.2
attributes:
  - keyword: ClinicalTrialCoordinatingCenterName
    type: 2
  - keyword: ClinicalTrialSeriesID
    type: 3
  - keyword: IssuerOfClinicalTrialSeriesID
    type: 3
  - keyword: ClinicalTrialSeriesDescription
    type: 3
