# Every instance repeats the attributes of its patient, study and series.
version: 1
rules:
  - id: sop-instance-uid-reused
    summary: Different instances have the same SOP Instance UID
    section: PS3.3 Table C.12-1
    demand: unique
    group: instance
    group_by: SOPInstanceUID
    keyword: SOPInstanceUID
    # What tells two instances apart, and stays the same when one is transcoded.
    attributes:
      - SOPClassUID
      - StudyInstanceUID
      - SeriesInstanceUID
      - InstanceNumber
      - InConcatenationNumber
      - ImagePositionPatient
      - Rows
      - Columns
    lesser:
      id: sop-instance-uid-duplicate
      summary: Several files have one SOP Instance UID, and may be copies
      severity: warning

  - id: study-mismatch
    summary: Instances of one study disagree about the study or its patient
    section: PS3.3 A.1.2
    demand: same
    group: study
    group_by: StudyInstanceUID
    entities: [Patient, Study]
    lesser:
      id: study-value-missing
      summary: Only some instances of a study give a value for the study or its patient
      severity: warning

  - id: series-mismatch
    summary: Instances of one series disagree about the series, its study or its frame of reference
    section: PS3.3 A.1.2.3
    demand: same
    group: series
    group_by: SeriesInstanceUID
    entities: Series
    attributes: [StudyInstanceUID, FrameOfReferenceUID]
    lesser:
      id: series-value-missing
      summary: Only some instances of a series give a value for the series
      severity: warning

  - id: equipment-mismatch
    summary: Instances of one series describe their equipment differently
    section: PS3.3 A.1.2.3
    note: One machine is demanded, but its software or calibration may change between instances.
    severity: warning
    demand: same
    group: series
    group_by: SeriesInstanceUID
    entities: Equipment
    except: [PixelPaddingValue, SpatialResolution, DateOfLastCalibration, TimeOfLastCalibration]

  - id: patient-mismatch
    summary: Instances with one Patient ID and issuer disagree about the patient
    section: PS3.3 A.1.2.1
    note: A Patient ID is not unique worldwide, and de-identification gives one to many people.
    severity: warning
    demand: same
    group: Patient ID
    group_by: [PatientID, IssuerOfPatientID, IssuerOfPatientIDQualifiersSequence]
    when: absent(PatientIdentityRemoved) or PatientIdentityRemoved != "YES"
    entities: Patient

  - id: pseudonym-mismatch
    summary: De-identified instances with one Patient ID have two sexes or birth dates
    section: PS3.3 A.1.2.1
    note: Either two people were given one pseudonym, or their dates were not shifted alike.
    severity: warning
    demand: same
    group: pseudonym
    group_by: [PatientID, IssuerOfPatientID, IssuerOfPatientIDQualifiersSequence]
    when: PatientIdentityRemoved == "YES"
    attributes: [PatientSex, PatientBirthDate]
