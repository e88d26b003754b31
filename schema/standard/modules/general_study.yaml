# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Study
table: C.7-3
section: C.7.2.1
attributes:
  - keyword: StudyInstanceUID
    type: 1
  - keyword: StudyDate
    type: 2
  - keyword: StudyTime
    type: 2
  - keyword: ReferringPhysicianName
    type: 2
  - keyword: ReferringPhysicianIdentificationSequence
    type: 3
    items: 1
    attributes:
      - include: person_identification
  - keyword: ConsultingPhysicianName
    type: 3
  - keyword: ConsultingPhysicianIdentificationSequence
    type: 3
    items: 1-n
    attributes:
      - include: person_identification
  - keyword: StudyID
    type: 2
  - keyword: AccessionNumber
    type: 2
  - keyword: IssuerOfAccessionNumberSequence
    type: 3
    items: 1
    attributes:
      - include: hl7v2_hierarchic_designator
  - keyword: StudyDescription
    type: 3
  - keyword: PhysiciansOfRecord
    type: 3
  - keyword: PhysiciansOfRecordIdentificationSequence
    type: 3
    items: 1-n
    attributes:
      - include: person_identification
  - keyword: NameOfPhysiciansReadingStudy
    type: 3
  - keyword: PhysiciansReadingStudyIdentificationSequence
    type: 3
    items: 1-n
    attributes:
      - include: person_identification
  - keyword: RequestingService
    type: 3
  - keyword: RequestingServiceCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: ReferencedStudySequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
  - keyword: ProcedureCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: ReasonForPerformedProcedureCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
