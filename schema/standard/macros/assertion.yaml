# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Assertion
table: 10.30-1
section: "10.30"
attributes:
  - keyword: AssertionCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: AssertionUID
    type: 1
  - keyword: AsserterIdentificationSequence
    type: 1
    items: 1
    attributes:
      - include: identified_person_or_device
  - keyword: AssertionDateTime
    type: 1
  - keyword: AssertionExpirationDateTime
    type: 3
  - keyword: AssertionComments
    type: 3
  - keyword: PertinentDocumentsSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ReferencedSOPClassUID
        type: 3
      - keyword: ReferencedSOPInstanceUID
        type: 3
      - keyword: HL7InstanceIdentifier
        type: 3
      - keyword: RetrieveURI
        type: 3
  - keyword: RelatedAssertionSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ReferencedAssertionUID
        type: 1
