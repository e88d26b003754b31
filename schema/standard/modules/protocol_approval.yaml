# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Protocol Approval
table: C.34.15-1
section: C.34.15
attributes:
  - keyword: ApprovalSubjectSequence
    type: 1
    items: 1-n
    paragraph: para_21de88e7-6193-481f-8993-87da5b51025d
    attributes:
      - include: sop_instance_reference
        paragraph: para_ba7736ad-a8ba-47ab-85ce-bbc4b348fb4c
  - keyword: ApprovalSequence
    type: 1
    items: 1-n
    paragraph: para_d92693ac-9e5e-477f-8edd-1ac28198faa4
    attributes:
      - include: assertion
        paragraph: para_fd486916-8cd4-4508-ae50-fe1807210474
      - keyword: InstitutionCodeSequence
        type: 1C
        required_if: has_code(AssertionCodeSequence, "128603", "DCM") or has_code(AssertionCodeSequence, "128623", "DCM") or has_code(AssertionCodeSequence, "128613", "DCM") or has_code(AssertionCodeSequence, "128614", "DCM") or has_code(AssertionCodeSequence, "128615", "DCM")
        sentence: ab5131d1a905
        paragraph: para_8b56ac7e-8adb-45ae-9d5d-12f3499658b9
        attributes:
          - include: code_sequence
            paragraph: para_cf484c94-cd69-4102-94ed-504a94915566
      - keyword: ClinicalTrialProtocolID
        type: 1C
        required_if: has_code(AssertionCodeSequence, "128604", "DCM") or has_code(AssertionCodeSequence, "128624", "DCM") or has_code(AssertionCodeSequence, "128611", "DCM") or has_code(AssertionCodeSequence, "128612", "DCM")
        sentence: a8cbd928002e
        paragraph: para_1690d9bf-3b57-4606-b155-7cdd75b39734
