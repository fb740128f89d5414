// All of the library. docs/library.md is the tour.
#pragma once

#include "simrel/certificate.hpp"  // Proofs that a preorder is right.
#include "simrel/compare.hpp"      // Whether one model simulates another, and why not.
#include "simrel/error.hpp"        // The exceptions.
#include "simrel/io.hpp"           // Files.
#include "simrel/language.hpp"     // Whether each word of one model is a word of another.
#include "simrel/model.hpp"        // Kripke structures, transition systems and automata.
#include "simrel/preorder.hpp"     // The result.
#include "simrel/reduce.hpp"       // Smaller models with the same behaviour.
#include "simrel/simulation.hpp"   // The main call.
#include "simrel/transform.hpp"    // Hiding, and the transformation to a Kripke structure.
