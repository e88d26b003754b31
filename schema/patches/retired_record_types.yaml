version: 1
kind: correction
title: Take a retired type of directory record for retired, and not for unknown
evidence: >-
  The notes of Tables F.3-3 and F.4-1 name these types as once defined. Media outlive editions, so
  the rule dicomdir-retired-type warns of them, as iodc does of a retired SOP Class.
changes:
  - table: directory_information
    within: [DirectoryRecordSequence]
    keyword: DirectoryRecordType
    values: enumerated
    old: []
    new: [
      CURVE, FILM BOX, FILM SESSION, HL7 STRUC DOC, IMAGE BOX, INTERPRETATION, MODALITY LUT, MRDR,
      OVERLAY, PRINT QUEUE, RESULTS, STORED PRINT, STUDY COMPONENT, TOPIC, VISIT, VOI LUT,
    ]
